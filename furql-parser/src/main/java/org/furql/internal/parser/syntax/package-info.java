/**
 * Internal: FURQL's syntax tree. Prefixed names and relative IRIs are resolved in it; the names of terms and
 * quantifiers, and the scopes of variables, are not yet checked. It uses Jena's nodes and nothing else of Jena.
 */
@NullMarked
package org.furql.internal.parser.syntax;

import org.jspecify.annotations.NullMarked;
