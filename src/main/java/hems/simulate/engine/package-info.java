/** Steps devices through the slots, stage by stage, on a shared bus. */
package hems.simulate.engine;
