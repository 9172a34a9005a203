/**
 * The link to the PC. It gathers the personalities into one device for the transport, queues the traffic of each, and
 * switches every output off when the PC goes. It knows no protocol and no bus.
 */
@NullMarked
package dev.pinion.core.host;

import org.jspecify.annotations.NullMarked;
