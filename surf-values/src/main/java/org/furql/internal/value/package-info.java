/** The values of property graphs, and Cypher's operators and functions. Scripts and queries share them. */
@NullMarked
package org.furql.internal.value;

import org.jspecify.annotations.NullMarked;
