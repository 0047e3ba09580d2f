#include "storage/formats/format.h"

const Format *const table_formats[] = {NULL};
