package org.furql.internal.statement;

/**
 * The names of the three properties by which a node gives its statement, as {@code --reifier} has them.
 *
 * @param fixed whether the predicate is that of all such statements, and no property of the node
 */
public record StatementForm(String subject, String predicate, String object, boolean fixed) {
    /** An {@code =} before the predicate makes it a fixed one. */
    public static StatementForm of(String subject, String predicate, String object) {
        boolean fixed = predicate.strip().startsWith("=");
        StatementForm form = new StatementForm(
                subject.strip(), predicate.strip().substring(fixed ? 1 : 0).strip(), object.strip(), fixed);
        if (form.subject.isEmpty() || form.predicate.isEmpty() || form.object.isEmpty()) {
            throw new IllegalArgumentException(
                    "a statement needs three names, as in :from,:relation,:to or :from,=:knows,:to");
        }
        return form;
    }

    static StatementForm inNamespace(String namespace, String subject, String predicate, String object) {
        return of("<" + namespace + subject + ">", "<" + namespace + predicate + ">", "<" + namespace + object + ">");
    }

    @Override
    public String toString() {
        return subject + "," + (fixed ? "=" : "") + predicate + "," + object;
    }
}
