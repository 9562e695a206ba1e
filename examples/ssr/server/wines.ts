import { setTimeout } from 'node:timers/promises'
import type { LoadWines, Wine } from '../src/cellar.ts'
import type { Tab } from '../src/state.ts'

const WINES: Record<Tab, Wine[]> = {
  red: [
    { name: 'Barolo', region: 'Piedmont' },
    { name: 'Morgon', region: 'Beaujolais' },
    { name: 'Priorat', region: 'Catalonia' },
  ],
  white: [
    { name: 'Chablis', region: 'Burgundy' },
    { name: 'Soave', region: 'Veneto' },
    { name: 'Vouvray', region: 'Loire' },
  ],
  sparkling: [
    { name: 'Cava', region: 'Catalonia' },
    { name: 'Franciacorta', region: 'Lombardy' },
  ],
}

/** Answers after a second, which leaves time to see the stream and the transition. */
export const loadWines: LoadWines = (tab) => setTimeout(1000, WINES[tab])
