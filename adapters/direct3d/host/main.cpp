// A viewport-cts backend for Direct3D 10, 11 and 12: one JSON request a line on stdin, one answer a line on stdout.
#include <fcntl.h>
#include <io.h>

#include <cstdio>
#include <map>

#include "backend.h"
#include "identity.h"
#include "layers.h"
#include "protocol.h"
#include "win32.h"

namespace {

// False at the end of the input.
bool readLine(std::string& line) {
  static char piece[1 << 16];
  line.clear();
  while (fgets(piece, sizeof piece, stdin)) {
    line += piece;
    if (!line.empty() && line.back() == '\n') break;
  }
  return !line.empty();
}

void writeLine(const std::string& line) {
  fwrite(line.data(), 1, line.size(), stdout);
  fputc('\n', stdout);
  fflush(stdout);
}

// A driver's crash must end the process, not wait in a dialog box or a debugger.
LONG WINAPI exitOnCrash(EXCEPTION_POINTERS* crash) {
  fprintf(stderr, "crashed with exception 0x%08lX\n", crash->ExceptionRecord->ExceptionCode);
  fflush(stderr);
  TerminateProcess(GetCurrentProcess(), EXIT_FAILURE);
  return EXCEPTION_EXECUTE_HANDLER;
}

DeviceChoice applyArguments(const std::vector<std::wstring>& arguments) {
  DeviceChoice choice = {};
  std::string device;
  for (size_t at = 0; at < arguments.size(); at++) {
    const std::wstring& flag = arguments[at];
    const bool hasValue = at + 1 < arguments.size();
    if (flag == L"--debug-layer") choice.debugLayer = true;
    else if (flag == L"--device" && hasValue) device = toUtf8(arguments[++at]);
    else if (flag == L"--dlls" && hasValue) preferLibrariesIn(arguments[++at]);
    else throw std::runtime_error("usage: [--device <name|number|warp>] [--debug-layer] [--dlls <folder>]");
  }
  // This loads dxgi.dll, so it comes after --dlls.
  if (!device.empty()) choice.adapter = findAdapter(device);
  return choice;
}

void serve(const DeviceChoice& choice) {
  Greeting greeting;
  std::map<std::string, std::unique_ptr<Backend>> backends;
  const auto offer = [&](const char* profile, std::unique_ptr<Backend> create(const DeviceChoice&)) {
    try {
      Backend& backend = *backends.emplace(profile, create(choice)).first->second;
      backend.logMessages();
      greeting.features.merge(backend.features());
      greeting.profiles.push_back(profile);
      return true;
    } catch (const std::exception& error) {
      greeting.unavailable[profile] = error.what();
      return false;
    }
  };
  offer("d3d10", createD3D10Backend);
  offer("d3d11", createD3D11Backend);
  greeting.identity = identifyUpToD3D11(choice);
  if (offer("d3d12", createD3D12Backend)) greeting.identity.driver += describeD3D12();
  if (backends.empty()) {
    std::string message = "no Direct3D device could be created";
    for (const auto& [profile, reason] : greeting.unavailable) message += "\n  " + profile + ": " + reason;
    throw std::runtime_error(message);
  }
  writeLine(greetingLine(greeting));

  const auto render = [&](const Scene& scene) {
    const auto backend = backends.find(scene.profile);
    if (backend == backends.end()) throw Refusal("unsupported", "there is no device for " + scene.profile);
    return backend->second->render(scene);
  };
  for (std::string line; readLine(line);) {
    if (line.find_first_not_of(" \r\n") == std::string::npos) continue;
    const std::string answer = answerLine(line, render);
    // Before the answer, so that the messages count against this scene.
    for (const auto& [profile, backend] : backends) backend->logMessages();
    writeLine(answer);
  }
}

}  // namespace

int wmain(int count, wchar_t** arguments) {
  SetUnhandledExceptionFilter(exitOnCrash);
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  setvbuf(stderr, nullptr, _IONBF, 0);
  try {
    keepLayersFromWritingFiles();
    serve(applyArguments({arguments + 1, arguments + count}));
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
  }
}
