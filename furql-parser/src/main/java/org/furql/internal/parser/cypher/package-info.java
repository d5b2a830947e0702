/** Internal: reads Cypher, as one query or as a script of any length, into the tree of the package {@code syntax}. */
@NullMarked
package org.furql.internal.parser.cypher;

import org.jspecify.annotations.NullMarked;
