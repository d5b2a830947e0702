// Four authors and their papers. An edge's fdegree says how much of the paper is theirs, or how closely they work together.
CREATE (ada:Author {name: 'Ada'}), (ben:Author {name: 'Ben'}), (cleo:Author {name: 'Cleo'}), (dan:Author {name: 'Dan'}),
       (graphs:Journal {name: 'Graphs', impact: 4.5}), (notes:Journal {name: 'Notes', impact: 2.0}),
       (cuts:Paper {title: 'Cuts', year: 2024})-[:published]->(graphs),
       (walks:Paper {title: 'Walks', year: 2022})-[:published]->(notes),
       (terms:Paper {title: 'Terms', year: 2023})-[:published]->(graphs),
       (sets:Paper {title: 'Sets', year: 2015})-[:published]->(notes),
       (ada)-[:wrote {fdegree: 0.9}]->(cuts), (ada)-[:wrote {fdegree: 0.3}]->(walks),
       (ben)-[:wrote {fdegree: 0.7}]->(walks), (ben)-[:wrote {fdegree: 0.4}]->(terms),
       (cleo)-[:wrote {fdegree: 0.6}]->(terms), (dan)-[:wrote]->(sets),
       (ada)-[:helps {fdegree: 0.8}]->(ben), (ben)-[:helps {fdegree: 0.5}]->(cleo), (cleo)-[:helps {fdegree: 0.4}]->(dan);
