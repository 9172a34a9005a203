/** Works out what a cabinet needs of its board, and says what a Raspberry Pi lacks of that. */
@NullMarked
package dev.pinion.tool.setup;

import org.jspecify.annotations.NullMarked;
