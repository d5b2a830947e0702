package org.furql.internal.bench.cypher;

import java.util.Set;

/**
 * A query, and how to compare its answers. A column whose name starts with {@code bag} holds a list in any order.
 *
 * @param ordered whether its ORDER BY leaves only equal rows tied
 * @param parts the constructs and forms that it is made of
 */
record Question(String text, boolean ordered, Set<String> parts) {}
