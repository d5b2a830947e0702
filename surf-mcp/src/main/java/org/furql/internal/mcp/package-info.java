/** The tools that {@code furql mcp} gives an agent. They only read, under the endpoint's limits. */
@NullMarked
package org.furql.internal.mcp;

import org.jspecify.annotations.NullMarked;
