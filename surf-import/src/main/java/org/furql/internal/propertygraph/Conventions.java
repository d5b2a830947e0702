package org.furql.internal.propertygraph;

/**
 * What a file's format says of its names.
 *
 * @param ids the ids that stand for IRIs of their own
 * @param labels the same for the labels of nodes and of edges
 * @param degreeKey the property that holds degrees where the user names none
 */
public record Conventions(Curies ids, Curies labels, String degreeKey) {
    public static final Conventions USUAL = new Conventions(Curies.NONE, Curies.NONE, EdgeDegrees.DEFAULT_KEY);

    /** Whether the key is that of degrees, whatever its letter case and the spaces around it. */
    public boolean isDegreeKey(String key) {
        return key.strip().equalsIgnoreCase(degreeKey);
    }
}
