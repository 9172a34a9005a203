/**
 * Makes the framework match the home directory: the bundles that {@code cabinet.toml} and {@code plugins/} call for,
 * and a configuration for each table.
 */
@NullMarked
package dev.pinion.core.config;

import org.jspecify.annotations.NullMarked;
