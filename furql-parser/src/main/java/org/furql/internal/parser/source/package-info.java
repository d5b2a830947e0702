/** Internal: query text, places in it, and errors that point at them. Depends on nothing. */
@NullMarked
package org.furql.internal.parser.source;

import org.jspecify.annotations.NullMarked;
