// A stand-in for Direct3D 11's debug layer, which only Windows has. Built as d3d11.dll, it wraps real11.dll, and
// stores a note and an error whenever RSSetViewports is given too many.
#include <initguid.h>

#include <d3d11.h>

static const D3D11_MESSAGE MESSAGES[] = {
    {.Severity = D3D11_MESSAGE_SEVERITY_INFO, .ID = 1, .pDescription = "a mere note"},
    {.Severity = D3D11_MESSAGE_SEVERITY_ERROR, .ID = 2, .pDescription = "too many viewports"},
};
static UINT64 stored;

static ULONG WINAPI release(ID3D11InfoQueue* self) { return 1; }
static HRESULT WINAPI setLimit(ID3D11InfoQueue* self, UINT64 limit) { return S_OK; }
static UINT64 WINAPI count(ID3D11InfoQueue* self) { return stored; }
static void WINAPI clear(ID3D11InfoQueue* self) { stored = 0; }
static HRESULT WINAPI get(ID3D11InfoQueue* self, UINT64 at, D3D11_MESSAGE* message, SIZE_T* size) {
  if (at >= stored || (message && *size < sizeof *message)) return E_INVALIDARG;
  if (message) *message = MESSAGES[at];
  *size = sizeof *message;
  return S_OK;
}

static ID3D11InfoQueueVtbl queueMethods = {.Release = release,
                                           .SetMessageCountLimit = setLimit,
                                           .GetNumStoredMessagesAllowedByRetrievalFilter = count,
                                           .ClearStoredMessages = clear,
                                           .GetMessage = get};
static ID3D11InfoQueue queue = {&queueMethods};

static ID3D11DeviceVtbl realDevice;
static ID3D11DeviceContextVtbl realContext;

static HRESULT WINAPI query(ID3D11Device* self, REFIID id, void** object) {
  if (!IsEqualGUID(id, &IID_ID3D11InfoQueue)) return realDevice.QueryInterface(self, id, object);
  *object = &queue;
  return S_OK;
}

static void WINAPI setViewports(ID3D11DeviceContext* self, UINT length, const D3D11_VIEWPORT* viewports) {
  if (length > 16) stored = ARRAYSIZE(MESSAGES);
  realContext.RSSetViewports(self, length, viewports);
}

static void replace(const void* method, void* with) {
  DWORD before;
  VirtualProtect((void*)method, sizeof with, PAGE_READWRITE, &before);
  *(void**)method = with;
}

HRESULT WINAPI D3D11CreateDevice(IDXGIAdapter* adapter, D3D_DRIVER_TYPE type, HMODULE software, UINT flags,
                                 const D3D_FEATURE_LEVEL* levels, UINT levelCount, UINT version, ID3D11Device** device,
                                 D3D_FEATURE_LEVEL* level, ID3D11DeviceContext** context) {
  const PFN_D3D11_CREATE_DEVICE create = (void*)GetProcAddress(LoadLibraryA("real11.dll"), "D3D11CreateDevice");
  const HRESULT result = create(adapter, type, software, flags, levels, levelCount, version, device, level, context);
  if (FAILED(result) || !(flags & D3D11_CREATE_DEVICE_DEBUG)) return result;
  realDevice = *(*device)->lpVtbl;
  realContext = *(*context)->lpVtbl;
  replace(&(*device)->lpVtbl->QueryInterface, query);
  replace(&(*context)->lpVtbl->RSSetViewports, setViewports);
  return result;
}
