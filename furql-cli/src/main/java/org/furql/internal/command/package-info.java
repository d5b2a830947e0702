/**
 * Internal: the {@code furql} command: its options, its exit codes, and one class for each thing that it does through
 * the API.
 */
@NullMarked
package org.furql.internal.command;

import org.jspecify.annotations.NullMarked;
