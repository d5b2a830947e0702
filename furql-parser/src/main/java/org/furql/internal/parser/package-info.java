/**
 * Internal: reads FURQL text into a syntax tree. The grammar is {@code src/main/javacc/Furql.jj}, and the builders here
 * are its actions. It checks what the text alone decides, and leaves declared names and the scopes of variables to the
 * compiler.
 */
@NullMarked
package org.furql.internal.parser;

import org.jspecify.annotations.NullMarked;
