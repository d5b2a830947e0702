/** Internal: Cypher's syntax tree. It says what was written and where, and nothing of what it means. */
@NullMarked
package org.furql.internal.parser.cypher.syntax;

import org.jspecify.annotations.NullMarked;
