/**
 * Internal: files as people hand them over: in folders and archives, compressed, and in any encoding. It knows no graph
 * format.
 */
@NullMarked
package org.furql.internal.input;

import org.jspecify.annotations.NullMarked;
