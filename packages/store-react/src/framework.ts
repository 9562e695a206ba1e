import type { Framework } from '@carafe/store/connect'
import * as React from 'react'
import { useLayoutEffect } from './layout-effect.ts'

/** React, as the engine sees it. */
export const react = { ...React, useLayoutEffect } as Framework
