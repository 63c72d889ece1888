package example.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import dev.phrasebook.Format;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** A Spark job that turns a folder or glob of documents into a Parquet table, with a row for each formula. */
public final class FormulaTable {
    private FormulaTable() {}

    public static void main(String[] arguments) throws IOException {
        Optional<Format> format = Stream.of(Format.values())
                .filter(known -> arguments.length == 3 && known.label().equalsIgnoreCase(arguments[2]))
                .findFirst();
        if (format.isEmpty()) {
            List<String> labels = Stream.of(Format.values()).map(Format::label).toList();
            System.err.println("expected INPUT OUTPUT FORMAT, where FORMAT is one of " + String.join(", ", labels));
            System.exit(2);
        }
        // By default Spark counts a file as at least 4 MB, so every 32 small files would get a task and a Parquet file.
        SparkConf settings = new SparkConf().setIfMissing("spark.sql.files.openCostInBytes", "64k");
        try (SparkSession spark =
                SparkSession.builder().appName("formulas").config(settings).getOrCreate()) {
            of(spark, arguments[0], format.orElseThrow()).write().parquet(arguments[1]);
            Row counts = spark.read()
                    .parquet(arguments[1])
                    .select(count(lit(1)), count(col("error")))
                    .first();
            System.out.println(counts.getLong(0) + " rows, " + counts.getLong(1) + " with an error");
        } catch (AnalysisException wrongPath) {
            System.err.println(wrongPath.getSimpleMessage());
            System.exit(1);
        }
    }

    /**
     * The formulas of the documents at a path, which may be a glob, in any file system that Hadoop knows. They are
     * opened with the Hadoop settings that the session has now.
     *
     * @throws AnalysisException if nothing is there
     */
    public static Dataset<Row> of(SparkSession spark, String input, Format format) throws AnalysisException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        // The context's own configuration lacks what was set on the session, such as the keys to a store.
        Broadcast<SerializableConfiguration> hadoop = context.broadcast(
                new SerializableConfiguration(spark.sessionState().newHadoopConf()));
        MapPartitionsFunction<String, Row> reading = paths -> {
            DocumentRows rows = new DocumentRows(paths, hadoop.value().value(), format);
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
            return rows;
        };
        // Spark lists the files and partitions them by size. It loads no content, since that column is not selected.
        return spark.read()
                .format("binaryFile")
                .option("recursiveFileLookup", true)
                .option("ignoreMissingFiles", true)
                .load(input)
                .select("path")
                .as(Encoders.STRING())
                .mapPartitions(reading, Encoders.row(FormulaRows.schema(format)));
    }
}
