// The messages of a debug layer. The three versions of Direct3D keep them in queues of the same shape.
#pragma once

#include <vector>

#include "win32.h"

constexpr const char* NO_DEBUG_LAYER =
    "there is no debug layer. It comes with Windows' optional feature \"Graphics Tools\", and Wine has none";

template <class InfoQueue, class Message>
class DebugLayer {
 public:
  // Layers accept the flag that asks for a debug layer and ignore it, so only the queue shows that there is one.
  void attach(IUnknown* device) {
    if (FAILED(device->QueryInterface(IID_PPV_ARGS(&queue)))) throw std::runtime_error(NO_DEBUG_LAYER);
    queue->SetMessageCountLimit(UINT64(-1));
  }

  void log(const char* api) {
    if (!queue) return;
    // The severities after these are notes, such as one for each object that is created.
    const std::vector<const char*> severities = {"CORRUPTION", "ERROR", "WARNING"};
    const UINT64 count = queue->GetNumStoredMessagesAllowedByRetrievalFilter();
    for (UINT64 at = 0; at < count; at++) {
      SIZE_T size = 0;
      check("GetMessage", queue->GetMessage(at, nullptr, &size));
      std::vector<char> storage(size);
      auto* message = reinterpret_cast<Message*>(storage.data());
      check("GetMessage", queue->GetMessage(at, message, &size));
      if (size_t(message->Severity) >= severities.size()) continue;
      fprintf(stderr, "%s %s #%d: %s\n", api, severities[message->Severity], message->ID, message->pDescription);
    }
    queue->ClearStoredMessages();
  }

 private:
  ComPtr<InfoQueue> queue;
};

// Creating a device with the debug flag fails in this way where the layer is not installed.
inline void checkDevice(const char* call, HRESULT result) {
  constexpr HRESULT SDK_COMPONENT_MISSING = 0x887A002D;
  if (result == SDK_COMPONENT_MISSING) throw std::runtime_error(NO_DEBUG_LAYER);
  check(call, result);
}
