/**
 * The Gogo commands, and the socket on which {@code pinion shell} reaches them.
 *
 * <p>A command takes its words as text, prints to standard output, and refuses with an {@link IllegalArgumentException}
 * whose message is shown as it stands.
 */
@NullMarked
package dev.pinion.console.shell;

import org.jspecify.annotations.NullMarked;
