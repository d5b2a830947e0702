package org.furql.internal.path;

import org.furql.internal.score.Logic;

/** What makes one path better than another, and the score that follows from it. A score never rises along a path. */
public enum Goal {
    /** The score is the degree. */
    STRONGEST,

    /** The score is the negated length. */
    SHORTEST;

    /** What joins the degrees along a path. A distance asks only that none of them is 0, which min tells. */
    public Logic chain(Logic logic) {
        return this == STRONGEST ? logic : Logic.GOEDEL;
    }

    /** The score of the empty path. */
    public double first() {
        return this == STRONGEST ? 1 : 0;
    }

    /** The score after one more edge, before its degree is joined. */
    public double after(double score, double edgeDegree) {
        return this == STRONGEST ? score : score - 1 / edgeDegree;
    }

    /** The best score that a path can still have, where its last move and its open conditions leave it the bound. */
    public double best(double score, double bound, Logic chain) {
        return this == STRONGEST ? chain.and(score, bound) : score;
    }

    /**
     * The score that a path keeps after a move of some degree. Under min that is its best, which lets it dominate more;
     * another norm would count the open conditions twice.
     */
    public static double kept(double score, double degree, double best, Logic chain) {
        return chain == Logic.GOEDEL ? best : chain.and(score, degree);
    }
}
