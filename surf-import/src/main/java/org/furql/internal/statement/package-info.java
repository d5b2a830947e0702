/** Internal: the nodes of RDF that stand for a statement and are no reifiers, and the confidences on them. */
@NullMarked
package org.furql.internal.statement;

import org.jspecify.annotations.NullMarked;
