/** Many scenarios and their variants, run side by side, in shards and resumably. */
package hems.study.batch;
