// The line protocol: JSON text to scenes, and outcomes to JSON text.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "identity.h"
#include "scene.h"

struct Greeting {
  std::vector<std::string> profiles;
  // Those that any of the devices has.
  std::set<std::string> features;
  // Why each of the other profiles has no device.
  std::map<std::string, std::string> unavailable;
  Identity identity;
};

std::string greetingLine(const Greeting& greeting);

// Answers one request. Throws only if the line is not a request at all, so that there is no id to answer.
std::string answerLine(const std::string& requestLine, const std::function<Rendered(const Scene&)>& render);
