package org.furql.internal.sparql;

import java.util.function.Consumer;
import org.apache.jena.atlas.io.IndentedWriter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.procedure.Procedure;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.PrintSerializableBase;

/** Passes its input on, and tells of each row and of the end. */
final class RowObserver extends PrintSerializableBase implements Procedure {
    private final Consumer<Binding> onRow;
    private final Runnable onClose;

    RowObserver(Consumer<Binding> onRow, Runnable onClose) {
        this.onRow = onRow;
        this.onClose = onClose;
    }

    @Override
    public void build(Node name, ExprList arguments, ExecutionContext query) {}

    @Override
    public QueryIterator proc(QueryIterator input, ExecutionContext query) {
        return new QueryIteratorWrapper(input) {
            @Override
            protected Binding moveToNextBinding() {
                Binding row = super.moveToNextBinding();
                onRow.accept(row);
                return row;
            }

            @Override
            protected void closeIterator() {
                super.closeIterator();
                onClose.run();
            }
        };
    }

    @Override
    public void output(IndentedWriter out, SerializationContext names) {
        out.print("observer");
    }
}
