/** Ways to run a house, judged on many fresh days. */
package hems.study.trial;
