package hems.simulate.engine;

/** The order in which devices act within a slot. Each sees what the earlier stages have set. */
public enum Stage {
  /** Thermostats that take turns say how urgently they want this one. */
  CLAIM,
  /** Loads take what they need, and generators offer all that they have. */
  OFFER,
  /** CHP units follow the heat demand. */
  COGENERATE,
  /** Heat stores take a surplus or cover a deficit. */
  BUFFER,
  /** Boilers and heat pumps supply what a plan has for them, as far as it is wanted. */
  PLANNED_HEAT,
  /** Heat pumps supply the heat that is still open. */
  PUMP,
  /** Gas boilers supply the rest. */
  BURN,
  /** Heat stores make up for a boiler that could not go below its least output. */
  REBUFFER,
  /** Vehicles charge. */
  CHARGE,
  /** Batteries take what their inverter cannot pass. */
  CATCH,
  /** Curtailable generators give way to their inverter. */
  YIELD,
  /** An inverter that is still overloaded clips the other generators. */
  CLIP,
  /** Vehicles that charge only from a surplus take it, before the batteries do. */
  DIVERT,
  /** Batteries store the surplus or cover the deficit. */
  BALANCE,
  /** Generators give way to the export limit. */
  CURTAIL,
  /** Where a plan is followed, its stores and generators give way as far as they must. */
  DISPATCH,
  /** In an outage, the house is brought into balance by itself. */
  ISLAND,
  /** Powers are final: devices move their state to the slot's end. */
  SETTLE
}
