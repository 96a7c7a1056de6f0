-- A rack of schema version 2. Every later release must open it, so it is never edited.
PRAGMA application_id = 1131770963;
PRAGMA user_version = 2;
BEGIN TRANSACTION;
CREATE TABLE bookings (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            job_id TEXT NOT NULL UNIQUE,
            title TEXT NOT NULL,
            booked_at TEXT NOT NULL,
            bars INTEGER NOT NULL,
            offcuts INTEGER NOT NULL);
INSERT INTO "bookings" VALUES(1,'job','Windows','2026-12-25T04:48:06+00:00',3,0);
CREATE TABLE lines (
            material_key TEXT NOT NULL,
            material TEXT NOT NULL,
            length INTEGER NOT NULL CHECK (length BETWEEN 1 AND 1000000000000),
            offcut INTEGER NOT NULL CHECK (offcut IN (0, 1)),
            count INTEGER CHECK (count >= 0),
            cost TEXT,
            location_key TEXT NOT NULL,
            location TEXT NOT NULL,
            lot_key TEXT NOT NULL,
            lot TEXT NOT NULL,
            PRIMARY KEY (material_key, length, offcut, location_key, lot_key));
INSERT INTO "lines" VALUES('alu','Alu',6000000000,0,7,'60','bay 2','Bay 2','h-4471','H-4471');
CREATE TABLE movements (
            booking INTEGER NOT NULL REFERENCES bookings (id) ON DELETE CASCADE,
            material TEXT NOT NULL,
            length INTEGER NOT NULL,
            offcut INTEGER NOT NULL,
            change INTEGER NOT NULL,
            cost TEXT, location TEXT NOT NULL DEFAULT '', lot TEXT NOT NULL DEFAULT '');
INSERT INTO "movements" VALUES(1,'Alu',6000000000,0,-3,'60','Bay 2','H-4471');
CREATE TABLE reservations (
            job_id TEXT NOT NULL PRIMARY KEY,
            title TEXT NOT NULL,
            computer TEXT NOT NULL,
            reserved_at TEXT NOT NULL,
            plan TEXT NOT NULL);
INSERT INTO "reservations" VALUES('next','Doors','OFFICE','2026-12-25T04:48:06+00:00','d9df4d1ba81bc912');
CREATE TABLE reserved_bars (
            job_id TEXT NOT NULL REFERENCES reservations (job_id) ON DELETE CASCADE,
            material TEXT NOT NULL,
            length INTEGER NOT NULL,
            offcut INTEGER NOT NULL,
            count INTEGER NOT NULL CHECK (count > 0),
            cost TEXT,
            location TEXT NOT NULL,
            lot TEXT NOT NULL);
INSERT INTO "reserved_bars" VALUES('next','Alu',6000000000,0,2,'60','Bay 2','H-4471');
CREATE TABLE settings (offcut_percent INTEGER NOT NULL);
INSERT INTO "settings" VALUES(50);
CREATE INDEX movements_by_booking ON movements (booking);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('bookings',1);
COMMIT;
