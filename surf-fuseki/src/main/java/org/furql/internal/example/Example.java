package org.furql.internal.example;

/** A query to start from. */
public record Example(String title, String language, String text) {}
