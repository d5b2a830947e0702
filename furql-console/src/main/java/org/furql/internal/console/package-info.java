/**
 * Internal: what the commands have in common: their streams, their shared options, their errors and their exit codes.
 */
@NullMarked
package org.furql.internal.console;

import org.jspecify.annotations.NullMarked;
