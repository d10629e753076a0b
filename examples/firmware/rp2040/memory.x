/* Raspberry Pi Pico: 2 MiB of flash, of which the second-stage loader takes the first 256 bytes. */
MEMORY {
    BOOT2 : ORIGIN = 0x10000000, LENGTH = 256
    FLASH : ORIGIN = 0x10000100, LENGTH = 2M - 256
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}
