/** A potentiometer on an MCP3008 or MCP3208. */
@NullMarked
package dev.pinion.plunger.mcp3x08;

import org.jspecify.annotations.NullMarked;
