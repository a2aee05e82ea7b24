// Wine 8 lacks this library of Windows 10, which packages that are written in Rust load for random numbers.
#include <stddef.h>

unsigned char SystemFunction036(void* buffer, unsigned long length);

__declspec(dllexport) int ProcessPrng(void* buffer, size_t length) {
    return SystemFunction036(buffer, (unsigned long)length);
}
