// Translation layers, such as DXVK, that stand in for the system's own Direct3D libraries.
#pragma once

#include <string>

// Makes the libraries in this folder win over the system's. Under Wine the path is one of the host system.
void preferLibrariesIn(const std::wstring& folder);

// Switches off the caches and logs that layers write to the working folder, except those that the user asked for.
void keepLayersFromWritingFiles();

// Empty if the library is the system's own or is not loaded. Otherwise its name, and a hash that tells builds apart.
std::string describeForeignLibrary(const char* name);
