/**
 * One exact search for best paths, over an automaton and a small interface to the graph. It works on ids and primitive
 * arrays, never recurses per hop, and never enumerates paths.
 */
@NullMarked
package org.furql.internal.path;

import org.jspecify.annotations.NullMarked;
