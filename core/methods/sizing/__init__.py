"""The size-pipes command: least-cost diameters, with tanks, pumps and controls as they are."""
