/* One picture of the screen: the tabs and figures at the top, the view, and the prompt, the
 * message and the hints at the foot. */
#ifndef UI_FRAME_H
#define UI_FRAME_H

#include "ui/state.h"

/* Draws it, and returns the milliseconds after which it must be drawn again, or -1. */
int frame_draw(Ui *ui);

#endif
