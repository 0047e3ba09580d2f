#include "storage/formats/format.h"

const Format *const native_formats[] = {NULL};
