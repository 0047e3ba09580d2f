/* Curve: cost against duration, with a cursor that walks the corners. */
#ifndef UI_VIEWS_CURVE_H
#define UI_VIEWS_CURVE_H

#include "ui/state.h"

/* Makes the corner under the cursor the deadline. */
bool curve_view_adopt(Ui *ui);

#endif
