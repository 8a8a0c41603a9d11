// A viewport-cts backend for Direct3D 10, 11 and 12: one JSON request a line on stdin, one answer a line on stdout.
#include <fcntl.h>
#include <io.h>

#include <cstdio>
#include <map>

#include "backend.h"
#include "identity.h"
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

void serve() {
  Greeting greeting;
  std::map<std::string, std::unique_ptr<Backend>> backends;
  const auto offer = [&](const char* profile, std::unique_ptr<Backend> create()) {
    try {
      backends.emplace(profile, create());
      greeting.profiles.push_back(profile);
    } catch (const std::exception& error) {
      fprintf(stderr, "%s is not available: %s\n", profile, error.what());
    }
  };
  offer("d3d10", createD3D10Backend);
  offer("d3d11", createD3D11Backend);
  greeting.identity = identify();
  offer("d3d12", createD3D12Backend);
  if (backends.empty()) throw std::runtime_error("no Direct3D device could be created");
  writeLine(greetingLine(greeting));

  const auto render = [&](const Scene& scene) {
    const auto backend = backends.find(scene.profile);
    if (backend == backends.end()) throw Refusal("unsupported", "there is no device for " + scene.profile);
    return backend->second->render(scene);
  };
  for (std::string line; readLine(line);) {
    if (line.find_first_not_of(" \r\n") != std::string::npos) writeLine(answerLine(line, render));
  }
}

}  // namespace

int main() {
  SetUnhandledExceptionFilter(exitOnCrash);
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  setvbuf(stderr, nullptr, _IONBF, 0);
  try {
    serve();
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
  }
}
