CREATE (:Person {name: 'Ann', born: 1990}), (:Person {name: 'Bob'});

MATCH (ann:Person {name: 'Ann'}), (bob:Person {name: 'Bob'})
CREATE (ann)-[:trusts {fdegree: 0.8}]->(bob);
