/** Plans again from an earlier result: carries its state, and keeps its decisions. */
package hems.study.state;
