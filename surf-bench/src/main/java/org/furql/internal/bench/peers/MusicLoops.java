package org.furql.internal.bench.peers;

import org.furql.Interpretation;

/** The music graph's queries as loops over primitive arrays. They know that an album has one creator. */
final class MusicLoops {
    static final Ramp MOST = new Ramp(0, 1);
    static final Ramp RECENT = new Ramp(2010, 2015);
    static final Ramp HIGH = new Ramp(2, 5);
    static final Ramp YOUNG = new Ramp(40, 25);

    private final int artists;
    private final Edges friends;
    private final Edges recommendations;
    private final Edges fans;
    private final Edges creators;
    private final double[] ages;
    private final double[] dates;
    private final double[] ratings;
    private final Reach near;
    private final Members members = new Members();
    private final Ranking.Builder answers = new Ranking.Builder();

    MusicLoops(ArrayGraph graph) {
        artists = graph.end("artist");
        friends = graph.out("friend");
        recommendations = graph.out("recommends");
        fans = graph.in("recommends");
        creators = graph.in("creator");
        ages = graph.values("age");
        dates = graph.values("date");
        ratings = graph.values("rating");
        near = new Reach(graph.end("album"));
    }

    Ranking listing4(Interpretation interpretation) {
        for (int artist = 0; artist < artists; artist++) {
            near.spread(friends, artist, 1);
            for (int edge = recommendations.start(artist); edge < recommendations.end(artist); edge++) {
                double b = recent(edge);
                if (b > 0) {
                    int album = recommendations.target(edge);
                    double friend = near.degree(creator(album));
                    members.add(b, friend == 0 ? 0 : Math.min(friend, highAndYoung(album)));
                }
            }
            finish(artist, interpretation);
        }
        return answers.rank(Long::toString);
    }

    Ranking q1() {
        for (int artist = 0; artist < artists; artist++) {
            for (int edge = recommendations.start(artist); edge < recommendations.end(artist); edge++) {
                members.add(recent(edge), HIGH.degree(ratings[recommendations.target(edge)]));
            }
            finish(artist, Interpretation.ZADEH);
        }
        return answers.rank(Long::toString);
    }

    Ranking q2() {
        for (int artist = 0; artist < artists; artist++) {
            near.spread(friends, artist, 1);
            for (int edge = recommendations.start(artist); edge < recommendations.end(artist); edge++) {
                double b = recentOfAFriend(edge);
                if (b > 0) {
                    members.add(b, HIGH.degree(ratings[recommendations.target(edge)]));
                }
            }
            finish(artist, Interpretation.ZADEH);
        }
        return answers.rank(Long::toString);
    }

    Ranking q3() {
        for (int artist = 0; artist < artists; artist++) {
            for (int edge = friends.start(artist); edge < friends.end(artist); edge++) {
                double young = YOUNG.degree(ages[friends.target(edge)]);
                if (young > 0) {
                    near.spread(recommendations, friends.target(edge), Math.min(young, friends.degree(edge)));
                }
            }
            for (int edge = recommendations.start(artist); edge < recommendations.end(artist); edge++) {
                int album = recommendations.target(edge);
                double shared = near.degree(album);
                members.add(recent(edge), shared == 0 ? 0 : Math.min(shared, HIGH.degree(ratings[album])));
            }
            finish(artist, Interpretation.ZADEH);
        }
        return answers.rank(Long::toString);
    }

    Ranking q4() {
        Reach circle = new Reach(artists);
        for (int artist = 0; artist < artists; artist++) {
            near.spread(friends, artist, 1);
            for (int edge = recommendations.start(artist); edge < recommendations.end(artist); edge++) {
                double b = recentOfAFriend(edge);
                if (b > 0) {
                    int album = recommendations.target(edge);
                    double a = highAndYoung(album);
                    members.add(b, a == 0 ? 0 : Math.min(a, recommendedInCircle(artist, album, circle)));
                }
            }
            circle.clear();
            finish(artist, Interpretation.ZADEH);
        }
        return answers.rank(Long::toString);
    }

    /** The circle holds those within two friendships of the artist, from when it is first needed. */
    private double recommendedInCircle(int artist, int album, Reach circle) {
        if (circle.size() == 0) {
            circle.spread(friends, artist, 1);
            for (int edge = friends.start(artist); edge < friends.end(artist); edge++) {
                circle.spread(friends, friends.target(edge), friends.degree(edge));
            }
        }
        double best = 0;
        for (int edge = fans.start(album); edge < fans.end(album); edge++) {
            double fan = circle.degree(fans.target(edge));
            if (fan > best) {
                best = Math.max(best, Math.min(fan, fans.degree(edge)));
            }
        }
        return best;
    }

    private double recent(int recommendation) {
        return Math.min(
                recommendations.degree(recommendation), RECENT.degree(dates[recommendations.target(recommendation)]));
    }

    private double recentOfAFriend(int recommendation) {
        double friend = near.degree(creator(recommendations.target(recommendation)));
        return friend == 0 ? 0 : Math.min(friend, recent(recommendation));
    }

    private double highAndYoung(int album) {
        return Math.min(HIGH.degree(ratings[album]), YOUNG.degree(ages[creator(album)]));
    }

    private int creator(int album) {
        return creators.target(creators.start(album));
    }

    private void finish(int artist, Interpretation interpretation) {
        answers.add(artist, members.drain(MOST, interpretation));
        near.clear();
    }
}
