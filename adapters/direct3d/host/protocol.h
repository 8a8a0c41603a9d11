// The line protocol: JSON text to scenes, and outcomes to JSON text.
#pragma once

#include <functional>

#include "identity.h"
#include "scene.h"

struct Greeting {
  std::vector<std::string> profiles;
  Identity identity;
};

std::string greetingLine(const Greeting& greeting);

// Answers one request. Throws only if the line is not a request at all, so that there is no id to answer.
std::string answerLine(const std::string& requestLine, const std::function<Rendered(const Scene&)>& render);
