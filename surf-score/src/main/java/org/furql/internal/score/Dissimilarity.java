package org.furql.internal.score;

import java.util.stream.DoubleStream;

/** How much a quantity differs from a term, on the universe from {@code low} to {@code high}. */
public record Dissimilarity(double low, double high) {
    /** The areas between two curves, and under the higher of them. */
    private record Areas(double between, double union) {}

    /** One minus Jaccard's index. For a plain number it is 1 − the term's degree. */
    public double early(Trapezoid term, Trapezoid quantity) {
        if (quantity.a() == quantity.d()) {
            return 1 - term.degree(quantity.a());
        }
        Areas areas = areas(term, quantity);
        return areas.union() == 0 ? 1 : Math.min(1, areas.between() / areas.union());
    }

    /** A triangle with its peak at the early cost, whose base is centred there and then shifted into [0, 1]. */
    public Trapezoid late(Trapezoid term, Trapezoid quantity) {
        double peak = early(term, quantity);
        double width = quantity.a() == quantity.d()
                ? 0
                : Math.min(1, areas(term, quantity).between() / (high - low));
        double left = Math.max(0, Math.min(peak - width / 2, 1 - width));
        return new Trapezoid(Math.min(left, peak), peak, peak, Math.max(left + width, peak));
    }

    private Areas areas(Trapezoid f, Trapezoid g) {
        double[] points = DoubleStream.of(low, high, f.a(), f.b(), f.c(), f.d(), g.a(), g.b(), g.c(), g.d())
                .filter(point -> point >= low && point <= high)
                .sorted()
                .distinct()
                .toArray();
        double between = 0;
        double both = 0;
        for (int i = 1; i < points.length; i++) {
            double from = points[i - 1];
            double to = points[i];
            double first = inside(f, from, to) - inside(g, from, to);
            double last = inside(f, to, from) - inside(g, to, from);
            double spread = Math.abs(first) + Math.abs(last);
            between += (to - from) * (first * last >= 0 ? spread : (first * first + last * last) / spread) / 2;
            both += (to - from)
                    * (inside(f, from, to) + inside(f, to, from) + inside(g, from, to) + inside(g, to, from))
                    / 2;
        }
        return new Areas(between, (both + between) / 2);
    }

    /** The degree as one end of a straight stretch is neared, which at a step is not the degree at that end. */
    private static double inside(Trapezoid shape, double end, double otherEnd) {
        return shape.degree(end + (otherEnd - end) / 2) == 0 ? 0 : shape.degree(end);
    }
}
