// Builds a plugin's class through tsyringe, in a child container that holds what it may ask for.
import "reflect-metadata/lite";
import { container, inject as injectToken, injectable } from "tsyringe";
import { TOKENS } from "./plugin.js";

/** tsyringe's own, for a plugin that brings no copy of it. */
export const inject: (token: symbol) => ParameterDecorator = injectToken;

/** A provider is called only if the class asks for its token. */
export function construct<Built>(
  Class: new (...injected: never[]) => Built,
  providers: { [Name in keyof typeof TOKENS]?: () => unknown },
): Built {
  const child = container.createChildContainer();
  // tsyringe rewords what a constructor's parameter throws, so the original is kept aside.
  let original: unknown;
  for (const [name, provide] of Object.entries(providers)) {
    child.register(TOKENS[name as keyof typeof TOKENS], {
      useFactory() {
        try {
          return provide();
        } catch (thrown) {
          throw (original = thrown);
        }
      },
    });
  }
  try {
    // `@inject` leaves its tokens on the class, where our tsyringe can read another copy's.
    injectable()(Class as new () => Built);
    return child.resolve(Class as new () => Built);
  } catch (thrown) {
    throw original ?? thrown;
  }
}
