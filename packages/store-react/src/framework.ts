import type { Framework } from '@carafe/store/connect'
import * as React from 'react'

/** React, as the engine sees it. React 18 warns of layout effects on a server. */
export const react = (
  typeof document === 'undefined' ? { ...React, useLayoutEffect: React.useEffect } : React
) as Framework
