package org.furql.internal.workbench;

/** A query to start from. */
record Example(String title, String language, String text) {}
