#include "protocol.h"

#include "scene_reader.h"

void to_json(json& fields, const Readback& readback) {
  fields = {{"viewportCount", readback.viewportCount},
            {"viewports", readback.viewports},
            {"rectCount", readback.rectCount},
            {"rects", readback.rects}};
  if (readback.arrayViewportCount) fields["arrayViewportCount"] = *readback.arrayViewportCount;
  if (readback.arrayRectCount) fields["arrayRectCount"] = *readback.arrayRectCount;
}

namespace {

// Appends the bytes as a JSON string.
void appendBase64(std::string& line, const Bytes& bytes) {
  static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const size_t size = bytes.size(), length = (size + 2) / 3 * 4, padding = (3 - size % 3) % 3;
  line += '"';
  line.resize(line.size() + length);
  char* digit = line.data() + line.size() - length;
  const auto byteAt = [&](size_t at) { return at < size ? bytes[at] : 0; };
  for (size_t at = 0; at < size; at += 3) {
    const uint32_t group = byteAt(at) << 16 | byteAt(at + 1) << 8 | byteAt(at + 2);
    for (int shift = 18; shift >= 0; shift -= 6) *digit++ = DIGITS[group >> shift & 63];
  }
  std::fill(digit - padding, digit, '=');
  line += '"';
}

// Joined as text: base64 needs no escaping, and the JSON writer takes seconds to find that out for a large target.
std::string renderedLine(const json& id, const Rendered& rendered) {
  std::string line = R"({"id":)" + id.dump() + R"(,"status":"rendered","color":)";
  appendBase64(line, rendered.colors.at(0));
  for (size_t at = 1; at < rendered.colors.size(); at++) {
    line += at == 1 ? R"(,"extraColors":[)" : ",";
    appendBase64(line, rendered.colors[at]);
  }
  if (rendered.colors.size() > 1) line += ']';
  if (!rendered.depth.empty()) appendBase64(line += R"(,"depth":)", rendered.depth);
  if (!rendered.readbacks.empty()) line += R"(,"readbacks":)" + json(rendered.readbacks).dump();
  line += '}';
  return line;
}

// A driver's text need not be UTF-8.
std::string toLine(const json& value) { return value.dump(-1, ' ', false, json::error_handler_t::replace); }

}  // namespace

std::string greetingLine(const Greeting& greeting) {
  return toLine({{"protocol", 1},
                 {"name", "direct3d"},
                 {"profiles", greeting.profiles},
                 {"unavailable", greeting.unavailable},
                 {"features", greeting.features},
                 {"device", greeting.identity.device},
                 {"driver", greeting.identity.driver}});
}

std::string answerLine(const std::string& requestLine, const std::function<Rendered(const Scene&)>& render) {
  const json request = json::parse(requestLine);
  const json& id = request.at("id");
  try {
    return renderedLine(id, render(SceneReader(request.at("scene")).scene));
  } catch (const Refusal& refusal) {
    return toLine({{"id", id}, {"status", refusal.status}, {"message", refusal.what()}});
  } catch (const std::exception& error) {
    return toLine({{"id", id}, {"status", "error"}, {"message", error.what()}});
  }
}
